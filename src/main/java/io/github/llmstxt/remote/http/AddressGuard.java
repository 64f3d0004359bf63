package io.github.llmstxt.remote.http;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Decides which addresses a host may be reached at. A link in someone's llms.txt must not lead a CI runner into its
 * own network or to its cloud's metadata service, so only a host that the user named may be anywhere but public.
 */
final class AddressGuard {
    /** Private, loopback, link-local, shared, documentation, benchmark, multicast and reserved blocks. */
    private static final List<Block> CLOSED_IPV4 = List.of(
            Block.of(8, 0),
            Block.of(8, 10),
            Block.of(10, 100, 64),
            Block.of(8, 127),
            // Azure's platform endpoint, which is private in all but its number.
            Block.of(32, 168, 63, 129, 16),
            Block.of(16, 169, 254),
            Block.of(12, 172, 16),
            Block.of(24, 192, 0, 0),
            Block.of(24, 192, 0, 2),
            Block.of(16, 192, 168),
            Block.of(15, 198, 18),
            Block.of(24, 198, 51, 100),
            Block.of(24, 203, 0, 113),
            Block.of(3, 224));

    private static final Block GLOBAL_UNICAST = Block.of(3, 0x20);
    private static final Block TEREDO = Block.of(32, 0x20, 0x01, 0, 0);
    private static final Block DOCUMENTATION = Block.of(32, 0x20, 0x01, 0x0d, 0xb8);
    private static final Block SIX_TO_FOUR = Block.of(16, 0x20, 0x02);
    private static final Block NAT64 = Block.of(96, 0, 0x64, 0xff, 0x9b);
    private static final Block IPV4_MAPPED = Block.of(96, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xff, 0xff);

    private final Set<String> namedHosts;

    AddressGuard(Collection<String> namedHosts) {
        this.namedHosts = Set.copyOf(namedHosts);
    }

    /** One closed address among a host's answers refuses them all, since the client may pick any. */
    boolean permits(String host, List<InetAddress> addresses) {
        return namedHosts.contains(host) || addresses.stream().allMatch(address -> isPublic(address.getAddress()));
    }

    private static boolean isPublic(byte[] address) {
        if (address.length == 4) {
            return CLOSED_IPV4.stream().noneMatch(block -> block.holds(address));
        }
        if (IPV4_MAPPED.holds(address) || NAT64.holds(address)) {
            return isPublic(Arrays.copyOfRange(address, 12, 16));
        }
        if (SIX_TO_FOUR.holds(address)) {
            return isPublic(Arrays.copyOfRange(address, 2, 6));
        }
        return GLOBAL_UNICAST.holds(address) && !TEREDO.holds(address) && !DOCUMENTATION.holds(address);
    }

    /** The addresses whose first {@code bits} bits are those of {@code octets}, padded with zeros. */
    private record Block(int bits, List<Integer> octets) {
        static Block of(int bits, Integer... octets) {
            return new Block(bits, List.of(octets));
        }

        boolean holds(byte[] address) {
            for (int i = 0; i * 8 < bits; i++) {
                int mask = (0xFF00 >> Math.min(8, bits - i * 8)) & 0xFF;
                if ((address[i] & mask) != (i < octets.size() ? octets.get(i) : 0)) {
                    return false;
                }
            }
            return true;
        }
    }
}
