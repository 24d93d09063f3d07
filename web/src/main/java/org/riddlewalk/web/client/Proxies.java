package org.riddlewalk.web.client;

import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.Settings;

/** The reverse proxies whose forwarding headers are believed. Anyone else could write anything there. */
public final class Proxies {
    /** One IPv6 customer has a whole network of this prefix. */
    private static final int CLIENT_BITS = 64;

    private final List<AddressRange> trusted;

    Proxies(List<String> ranges) {
        trusted = ranges.stream()
                .map(text -> AddressRange.parse(text)
                        .orElseThrow(() -> new InvalidInputException(
                                "RIDDLEWALK_TRUSTED_PROXIES",
                                "RIDDLEWALK_TRUSTED_PROXIES has %s; list IP addresses or ranges, such as 127.0.0.1,10.0.0.0/8."
                                        .formatted(Checks.quote(text)))))
                .toList();
    }

    public static Proxies configured() {
        return new Proxies(Settings.list("trusted.proxies"));
    }

    /** A key that is the same for all requests of one client. It is for memory only. */
    public String client(HttpServletRequest request) {
        return client(
                request.getRemoteAddr(), String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))));
    }

    /** Each proxy appends its caller, so the client is the last entry that is not one of ours. */
    String client(String peer, String forwardedFor) {
        Optional<InetAddress> client = AddressRange.literal(peer);
        String[] hops = forwardedFor.split(",", -1);
        for (int hop = hops.length - 1; hop >= 0 && client.filter(this::trusts).isPresent(); hop--) {
            Optional<InetAddress> earlier = AddressRange.literal(hops[hop].strip());
            if (earlier.isEmpty()) {
                break;
            }
            client = earlier;
        }
        return client.map(address -> AddressRange.prefix(address, CLIENT_BITS).toString(Character.MAX_RADIX))
                .orElse(peer);
    }

    /** Whether the client's own connection is encrypted, to this server or to a proxy of ours. */
    public boolean cameByTls(HttpServletRequest request) {
        return request.isSecure()
                || vouchesForTls(request.getRemoteAddr(), String.valueOf(request.getHeader("X-Forwarded-Proto")));
    }

    /** This server's address as the client wrote it. A proxy of ours may have put its host into X-Forwarded-Host. */
    public String origin(HttpServletRequest request) {
        boolean ours = AddressRange.literal(request.getRemoteAddr())
                .filter(this::trusts)
                .isPresent();
        String host = Optional.ofNullable(ours ? request.getHeader("X-Forwarded-Host") : null)
                .map(hosts -> hosts.split(",", -1)[0].strip())
                .or(() -> Optional.ofNullable(request.getHeader("Host")))
                .orElseGet(() -> request.getServerName() + ":" + request.getServerPort());
        return (cameByTls(request) ? "https://" : "http://") + host;
    }

    boolean vouchesForTls(String peer, String forwardedProto) {
        return forwardedProto.split(",", -1)[0].strip().equalsIgnoreCase("https")
                && AddressRange.literal(peer).filter(this::trusts).isPresent();
    }

    private boolean trusts(InetAddress address) {
        return trusted.stream().anyMatch(range -> range.contains(address));
    }
}
