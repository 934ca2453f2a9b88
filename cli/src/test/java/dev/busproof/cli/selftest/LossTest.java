package dev.busproof.cli.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.Link;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the network or the line loses is not charged to the device, and does not let it pass unseen. */
class LossTest {
    private static final Rig ROUTER = VirtualRig.of(ReferenceDevice.IP_ROUTER);

    private static CaseResult run(String clause, Rig rig) {
        return Runs.one(clause, rig, Map.of(), Map.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3.2.1", "3.3.1", "3.4.1", "3.5.1", "3.6.1", "4.1.1", "4.2.5", "5.1.1", "5.1.2", "5.2.1", "7.1.1",
                "7.2.6", "7.4.6"
            })
    void oneLostDatagramInEitherDirectionIsNeverAFail(String clause) {
        var verdicts = new HashSet<Verdict>();
        for (int lost = 0; lost < 40; lost++) {
            CaseResult result = run(clause, losing(only(lost, octets -> octets.u8(0) == Header.LENGTH)));
            assertThat(result.verdict())
                    .as("datagram %d lost: %s", lost, result)
                    .isIn(Verdict.PASS, Verdict.INCONCLUSIVE);
            verdicts.add(result.verdict());
        }
        assertThat(verdicts).contains(Verdict.PASS, Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"6.2.1", "6.2.2"})
    void aFrameOfAFloodThatNeverReachedTheDeviceLeavesTheCaseOpen(String clause) {
        CaseResult result = run(clause, losing(only(10, is(ServiceType.ROUTING_INDICATION))));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).startsWith("So few frames are missing");
    }

    @Test
    void aBurstOfLossesInOneFloodLeavesTheCaseOpen() {
        CaseResult result = run("6.2.2", losing(between(10, 40, is(ServiceType.ROUTING_INDICATION))));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).startsWith("A second flood added up");
    }

    @Test
    void oneStallIsNotTakenForACrash() {
        CaseResult result = run("3.2.2", losing(between(2, 9, is(ServiceType.DESCRIPTION_RESPONSE))));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).contains("fell silent once");
    }

    @Test
    void aLostResetRequestLeavesTheCaseOpen() {
        CaseResult result = run("7.5.8", losing(only(0, is(ServiceType.REMOTE_RESET_REQUEST))));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).contains("lost the first request");
    }

    @Test
    void aQuickRestartCountsWhateverTheDeviceSaysOfOldChannels() {
        ReferenceDevice router = ReferenceDevice.IP_ROUTER;
        CaseResult result = run("6.1.3", VirtualRig.of(router, router.fault("heartbeat-channel-not-checked")));

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.attention()).isNull();
    }

    @Test
    void aDeviceThatAnswersOnlyNowAndThenIsNotSaidToRestart() {
        var count = new AtomicInteger();
        CaseResult result =
                run("3.2.2", losing(is(ServiceType.DESCRIPTION_RESPONSE).and(any -> count.getAndIncrement() % 8 != 0)));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).contains("drops requests anyway");
    }

    @Test
    void anAddressIsNotShownToBeKeptWithoutARestart() {
        CaseResult result = run("4.2.7", losing(only(0, octets -> octets.toHex().matches("1100.*01[4-7][37bf]80"))));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(result.reason()).startsWith("The device has not restarted");
        assertThat(result.attention()).isNull();
    }

    private static Predicate<Octets> is(ServiceType service) {
        return octets -> octets.u16(2) == service.code();
    }

    private static Predicate<Octets> only(int index, Predicate<Octets> kind) {
        return between(index, index + 1, kind);
    }

    private static Predicate<Octets> between(int from, int to, Predicate<Octets> kind) {
        var count = new AtomicInteger();
        return kind.and(any -> count.getAndIncrement() >= from && count.get() <= to);
    }

    /** The router, behind links that drop what fits, whether the tester sends it or is to receive it. */
    private static Rig losing(Predicate<Octets> lost) {
        return new Rig() {
            @Override
            public RigDescription description() {
                return ROUTER.description();
            }

            @Override
            public OpenRig open(long seed) {
                OpenRig open = ROUTER.open(seed);
                var links = new HashMap<Link, Link>();
                return proxy(OpenRig.class, (self, method, arguments) -> {
                    Object result = method.invoke(open, arguments);
                    if (result instanceof Link link) {
                        return links.computeIfAbsent(link, real -> lossy(real, lost));
                    }
                    if (result instanceof Optional<?> arrival && arrival.orElse(null) instanceof Arrival.Data data) {
                        return lost.test(data.octets())
                                ? Optional.empty()
                                : Optional.of(new Arrival.Data(
                                        links.get(data.link()), data.at(), data.source(), data.octets()));
                    }
                    return result;
                });
            }
        };
    }

    private static Link lossy(Link link, Predicate<Octets> lost) {
        Class<? extends Link> type = link instanceof BusLink ? BusLink.class : DatagramLink.class;
        return proxy(type, (self, method, arguments) -> switch (method.getName()) {
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            case "send" -> lost.test((Octets) arguments[arguments.length - 1]) ? null : method.invoke(link, arguments);
            default -> method.invoke(link, arguments);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
