package org.riddlewalk.web.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientsTest {
    private final Proxies proxies = new Proxies(List.of("127.0.0.1", "10.0.0.0/8", "fd00::/8"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            203.0.113.5 | 198.51.100.1                           | 203.0.113.5
            127.0.0.1   | 198.51.100.1                           | 198.51.100.1
            127.0.0.1   | 192.0.2.9, 198.51.100.1:4711, 10.1.2.3 | 198.51.100.1
            127.0.0.1   | 192.0.2.9, no-address                  | 127.0.0.1
            fd00::1     | [2001:db8::7]:443                      | 2001:db8::ffff
            """)
    void theClientIsTheLastHopThatIsNotOurs(String peer, String forwardedFor, String client) {
        assertThat(proxies.client(peer, forwardedFor))
                .isEqualTo(proxies.client(client, ""))
                .isNotEqualTo(proxies.client("192.0.2.9", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.invalid", "10.0.0.0/33", "300.1.1.1"})
    void aProxyMustBeAnAddress(String text) {
        assertThatThrownBy(() -> new Proxies(List.of(text))).hasMessageContaining("such as 127.0.0.1");
    }

    @Test
    void thePublicAddressIsAnOriginWithNoPath() {
        assertThat(PublicAddress.parse("https://walks.example.org:8443/")).isEqualTo("https://walks.example.org:8443");
        for (String wrong : List.of("walks.example.org", "https://example.org/walks", "https://example.org/#city=x")) {
            assertThatThrownBy(() -> PublicAddress.parse(wrong)).hasMessageContaining("such as https://");
        }
    }

    @Test
    void onlyOurProxyIsBelievedAboutTls() {
        Proxies ours = new Proxies(List.of("127.0.0.1"));

        assertThat(ours.vouchesForTls("127.0.0.1", "https")).isTrue();
        assertThat(ours.vouchesForTls("127.0.0.1", "http")).isFalse();
        assertThat(ours.vouchesForTls("192.0.2.1", "https")).isFalse();
    }

    @Test
    void anAllowanceRunsOutAndFillsAgainForEachKeyApart() {
        AtomicLong nanos = new AtomicLong();
        Allowance allowance = new Allowance(2, Duration.ofMinutes(1), new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return nanos.get();
            }

            @Override
            public boolean isWallClockBased() {
                return false;
            }
        });

        assertThat(List.of(allowance.take("a"), allowance.take("a"), allowance.take("a"), allowance.take("b")))
                .containsExactly(0L, 0L, 30L, 0L);
        nanos.set(Duration.ofSeconds(30).toNanos());
        assertThat(allowance.take("a")).isZero();
    }
}
