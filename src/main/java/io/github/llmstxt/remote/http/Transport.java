package io.github.llmstxt.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import okhttp3.Dns;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/** One exchange with one server, behind the address guard: no redirects and no retries. */
final class Transport implements AutoCloseable {
    private static final Pattern ADDRESS_LITERAL = Pattern.compile("[\\d.]+|.*:.*");

    private final AddressGuard guard;
    private final Dns resolver;
    private final OkHttpClient client;

    private static final class PrivateAddressException extends UnknownHostException {}

    Transport(AddressGuard guard, Dns resolver, Duration timeout) {
        this.guard = guard;
        this.resolver = resolver;
        // The guard judges the very answers that are connected to, so a second answer cannot slip past it. A proxy
        // would resolve names out of its sight.
        this.client = new OkHttpClient.Builder()
                .dns(host -> guarded(host, this.resolver.lookup(host)))
                .proxy(Proxy.NO_PROXY)
                .followRedirects(false)
                .connectTimeout(timeout)
                .readTimeout(timeout)
                .writeTimeout(timeout)
                .callTimeout(timeout.multipliedBy(4))
                .build();
    }

    Reply exchange(Fetch fetch, HttpUrl url, List<String> trail) {
        try {
            if (ADDRESS_LITERAL.matcher(url.host()).matches()) {
                // OkHttp asks no resolver about these.
                guarded(url.host(), List.of(InetAddress.getAllByName(url.host())));
            }
            try (Response response = client.newCall(request(fetch, url)).execute()) {
                InputStream body = response.body().byteStream();
                byte[] bytes = body.readNBytes(fetch.maxBytes());
                return Reply.answered(trail, response.code(), response.headers(), bytes, body.read() >= 0);
            }
        } catch (PrivateAddressException e) {
            return Reply.failed(trail, Outcome.PRIVATE, url.host() + " is a private address that you did not name");
        } catch (InterruptedIOException e) {
            return Reply.failed(trail, Outcome.TIMED_OUT, "no answer in time");
        } catch (IOException e) {
            return Reply.failed(trail, Outcome.BROKEN, describe(e));
        }
    }

    @Override
    public void close() {
        client.connectionPool().evictAll();
    }

    private List<InetAddress> guarded(String host, List<InetAddress> addresses) throws PrivateAddressException {
        if (!guard.permits(host, addresses)) {
            throw new PrivateAddressException();
        }
        return addresses;
    }

    private static Request request(Fetch fetch, HttpUrl url) {
        Request.Builder request = new Request.Builder().url(url).header("User-Agent", WebClient.USER_AGENT);
        fetch.headers().forEach(request::header);
        RequestBody body = fetch.method() == Fetch.Method.POST
                ? RequestBody.create(fetch.json().getBytes(UTF_8), MediaType.get("application/json"))
                : null;
        return request.method(fetch.method().name(), body).build();
    }

    private static String describe(IOException failure) {
        if (failure instanceof UnknownHostException) {
            return "no such host";
        }
        if (failure instanceof ConnectException) {
            return "the connection was refused";
        }
        return failure instanceof SSLException ? "the TLS certificate or handshake is bad" : "the connection broke off";
    }
}
