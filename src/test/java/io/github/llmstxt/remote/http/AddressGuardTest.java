package io.github.llmstxt.remote.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decisions only: the addresses are literals, and nothing is connected to. */
class AddressGuardTest {
    private final AddressGuard guard = new AddressGuard(List.of("docs.internal"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "100.127.255.255",
                "127.0.0.1",
                "127.255.0.9",
                "168.63.129.16",
                "169.254.169.254",
                "172.16.0.1",
                "172.31.255.255",
                "192.0.0.192",
                "192.168.1.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fec0::1",
                "fd00:ec2::254",
                "ff02::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::a9fe:a9fe",
                "64:ff9b:1::1",
                "2002:c0a8:101::",
                "2001:0:1::1",
                "2001:db8::1"
            })
    void refusesWhatIsNotPublicUnlessTheHostWasNamed(String literal) throws UnknownHostException {
        List<InetAddress> address = List.of(InetAddress.getByName(literal));

        assertThat(guard.permits("example.test", address)).isFalse();
        assertThat(guard.permits("docs.internal", address)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "169.253.1.1",
                "172.15.255.255",
                "172.32.0.0",
                "192.169.0.1",
                "223.255.255.255",
                "2606:4700::1",
                "2001:4860::1",
                "64:ff9b::b00:1",
                "2002:b00:1::"
            })
    void permitsThePublicNeighboursOfClosedBlocks(String literal) throws UnknownHostException {
        assertThat(guard.permits("example.test", List.of(InetAddress.getByName(literal))))
                .isTrue();
    }

    @Test
    void onePrivateAnswerRefusesThemAll() throws UnknownHostException {
        List<InetAddress> answers = List.of(InetAddress.getByName("11.0.0.1"), InetAddress.getByName("10.0.0.1"));

        assertThat(guard.permits("example.test", answers)).isFalse();
    }

    @Test
    void seesThroughAMappedAddressThatAResolverLeftAsIpv6() throws UnknownHostException {
        byte[] mapped = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1, 10, 0, 0, 1};

        assertThat(guard.permits("example.test", List.of(Inet6Address.getByAddress(null, mapped, 0))))
                .isFalse();
    }
}
