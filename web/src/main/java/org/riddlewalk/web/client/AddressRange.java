package org.riddlewalk.web.client;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An IP address, or a range of them such as {@code 10.0.0.0/8}. */
record AddressRange(InetAddress base, int prefixBits) {
    private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final Pattern IPV4 = Pattern.compile("(" + OCTET + "(?:\\." + OCTET + "){3})(?::\\d{1,5})?");
    private static final Pattern IPV6 =
            Pattern.compile("\\[?([0-9a-fA-F.]*:[0-9a-fA-F:.]{1,44})(?:%\\w+)?(?:](?::\\d{1,5})?)?");

    static Optional<AddressRange> parse(String text) {
        Matcher range = RANGE.matcher(text);
        return !range.matches()
                ? Optional.empty()
                : literal(range.group(1))
                        .map(base -> new AddressRange(
                                base, range.group(2) == null ? bits(base) : Integer.parseInt(range.group(2))))
                        .filter(parsed -> parsed.prefixBits <= bits(parsed.base));
    }

    /** An address as proxies write it, a port perhaps after it. A host name is never looked up. */
    static Optional<InetAddress> literal(String text) {
        Matcher four = IPV4.matcher(text);
        Matcher six = IPV6.matcher(text);
        try {
            return four.matches()
                    ? Optional.of(InetAddress.getByName(four.group(1)))
                    : six.matches() ? Optional.of(InetAddress.getByName("[" + six.group(1) + "]")) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    boolean contains(InetAddress address) {
        return bits(address) == bits(base) && prefix(address, prefixBits).equals(prefix(base, prefixBits));
    }

    static BigInteger prefix(InetAddress address, int length) {
        return new BigInteger(1, address.getAddress()).shiftRight(Math.max(0, bits(address) - length));
    }

    private static int bits(InetAddress address) {
        return address.getAddress().length * Byte.SIZE;
    }
}
