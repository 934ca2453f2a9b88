package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherDib;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Supplement H, 7.4. */
public final class ConfigurationCases {
    private static final Set<Integer> DEFINED_BLOCKS = Set.of(0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0xFE);

    private static final Parameter<Integer> BLOCK_TYPE = Parameter.named(
                    "undefined-block", "Undefined block type", "The type of a block that no device knows.")
            .integer("0x00", "0x00", "0xFF")
            .refusing(DEFINED_BLOCKS::contains, "is a defined block type");
    private static final Parameter<Integer> SPARE_HOST = Parameter.named(
                    "spare-host",
                    "Last octet of a spare IP address",
                    "With the first three of the device's, it gives an address that no host on the segment has.")
            .integer("250", "1", "254");

    private static final Erratum PROSE = new Erratum(
            "knxip-configuration-prose",
            "Some requests of 7.4 are announced as requests for diagnosis, or drawn from device to tester.",
            "All are configuration requests, and the tester sends them.");
    private static final Erratum EITHER_WAY = new Erratum(
            "knxip-optional-response",
            "Answer and silence both pass, which a dead device would too.",
            "Which it was is reported. An answer must be well-formed, and the device must still answer a valid request afterwards.");
    private static final Erratum NEW_ADDRESS = new Erratum(
            "knxip-new-ip-address",
            "The new IP address is not given.",
            "It is made from the parameter spare-host. The answer is known by its MAC address, in case the device moves at once.");

    private ConfigurationCases() {}

    public static List<TestCase> all() {
        return List.of(
                ignored(
                        clause("7.4.1", "Configuration with a wrong total length"),
                        Flaw.totalLength("configuration", 0x26)),
                ignored(clause("7.4.2", "Configuration without an endpoint").errata(PROSE), Flaw.NO_ENDPOINT),
                ignored(clause("7.4.3", "Configuration without a selector"), Flaw.NO_SELECTOR),
                ignored(
                        clause("7.4.4", "Configuration with an undefined selector")
                                .errata(Flaw.MODE_ON),
                        Flaw.UNDEFINED_SELECTOR),
                byProgrammingMode(),
                byMacAddress(),
                tolerated(clause("7.4.7", "Configuration without a block"), "no block", (bench, saved) -> new Dib[0]),
                tolerated(
                        clause("7.4.8", "Configuration with an undefined block").parameters(BLOCK_TYPE),
                        "a block of an undefined type",
                        (bench, saved) -> new Dib[] {
                            new OtherDib(
                                    bench.parameter(BLOCK_TYPE),
                                    saved.ipConfig().encode().from(2))
                        }),
                deviceInfo(),
                families(),
                storedIp(),
                currentIp(),
                knxAddresses(),
                byBroadcast());
    }

    private static Clause<IpBench> clause(String number, String title) {
        return SavedSettings.usedBy(Section.REMOTE_CONFIGURATION.clause(number, title));
    }

    private static TestCase ignored(Clause<IpBench> clause, Flaw flaw) {
        return flaw.declaredIn(DiagnosisCases.withSilence(clause))
                .purpose("The device does not answer a configuration request with " + flaw.words() + ".")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    RemoteTool tool = saved.tool();
                    flaw.prepareDevice(bench);
                    flaw.send(
                            bench,
                            tool,
                            Flaw.Parts.of(
                                    ServiceType.REMOTE_BASIC_CONFIGURATION_REQUEST,
                                    tool,
                                    saved.ipConfig().encode()),
                            "hear nothing",
                            () -> DiagnosisCases.expectIgnored(bench, tool));
                });
    }

    private static TestCase byProgrammingMode() {
        return DiagnosisCases.withSilence(clause("7.4.5", "Configuration by programming mode"))
                .purpose(
                        "The device answers a configuration request for the programming mode while the mode is on, and only then.")
                .errata(PROSE, DiagnosisCases.BLOCKS, DiagnosisCases.MODE_SELECTOR)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    IpConfig unchanged = saved.ipConfig();
                    saved.tool().prepareAloneInProgrammingMode();
                    DiagnosisCases.answeredOnlyInProgrammingMode(
                            bench, saved.tool(), selector -> saved.request(selector, unchanged));
                });
    }

    private static TestCase byMacAddress() {
        return DiagnosisCases.withSilence(clause("7.4.6", "Configuration by MAC address"))
                .purpose("The device answers a configuration request for its own MAC address, and no other.")
                .errata(PROSE, DiagnosisCases.BLOCKS)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    IpConfig unchanged = saved.ipConfig();
                    DiagnosisCases.answeredOnlyForOwnMac(
                            bench, saved.tool(), selector -> saved.request(selector, unchanged));
                });
    }

    private static TestCase tolerated(
            Clause<IpBench> clause, String content, BiFunction<IpBench, SavedSettings, Dib[]> blocks) {
        return RestartWatch.usedBy(clause)
                .purpose("The device survives a configuration request with " + content + ". It may answer it or not.")
                .parameters(Timing.SILENCE_WINDOW)
                .errata(EITHER_WAY)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    RemoteTool tool = saved.tool();

                    bench.step("Send a request with " + content + ", and accept a response or none");
                    tool.send(saved.request(tool.ownMac(), blocks.apply(bench, saved)));
                    RestartWatch.expectNoRestart(bench, tool, bench.parameter(Timing.SILENCE_WINDOW));
                    Optional<Received<KnxIpFrame>> answer = tool.port().next(Duration.ZERO);
                    bench.measure("Response", answer.isPresent() ? "received" : "not received", "");
                    answer.ifPresent(received -> bench.check(tool.response(tool.ownMac()), received));

                    bench.step("See that a valid request is still answered");
                    tool.showAlive(bench.answerTimeout());
                });
    }

    private static TestCase deviceInfo() {
        return clause("7.4.9", "Programming mode by remote configuration")
                .purpose(
                        "The device takes the programming mode from a device information block, and shows it in its response.")
                .appliesIf(KnxIpDeclaration.REMOTE_DEVICE_INFO)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    DeviceInfo present = saved.block(DeviceInfo.class, "device-info");
                    DeviceInfo inverted = present.withProgrammingMode(!present.programmingMode());

                    bench.step("Write the block with the mode inverted, and receive the new mode");
                    saved.tool().checkBlock(saved.write(inverted), inverted, "device-info.device-status");
                });
    }

    private static TestCase families() {
        return clause("7.4.10", "Service families cannot be written")
                .purpose("The device keeps its list of service families when it is sent an empty one.")
                .appliesIf(KnxIpDeclaration.REMOTE_FAMILIES)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    ServiceFamilies present = saved.block(ServiceFamilies.class, "service-families");

                    bench.step("Write an empty list, and receive the old one");
                    saved.tool().checkBlock(saved.write(new ServiceFamilies(List.of())), present, "service-families");
                });
    }

    private static TestCase storedIp() {
        return clause("7.4.11", "IP address by remote configuration")
                .purpose("The device stores a new IP address, and shows it in its response.")
                .parameters(SPARE_HOST)
                .errata(NEW_ADDRESS)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    var spare =
                            new Ipv4Address((bench.device().address().bits() & ~0xFF) | bench.parameter(SPARE_HOST));
                    List<Ipv4Address> taken = List.of(
                            saved.ipConfig().address(),
                            bench.device().address(),
                            saved.tool().hpai().endpoint().address());
                    bench.presuppose(
                            new Check(
                                    "Spare address",
                                    "none of " + taken,
                                    spare.toString(),
                                    !taken.contains(spare),
                                    null,
                                    null),
                            "Set the parameter spare-host to another.");
                    IpConfig changed = saved.ipConfig().withAddress(spare);

                    bench.step("Write the address " + spare + ", and receive it");
                    saved.tool().checkBlock(saved.write(changed), changed, "ip-config.address");
                });
    }

    private static TestCase currentIp() {
        return clause("7.4.12", "Current IP settings cannot be written")
                .purpose("The device keeps its current IP settings when it is sent zeros for them.")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    CurrentIpConfig present = saved.block(CurrentIpConfig.class, "current-ip-config");

                    bench.step("Write zeros, and receive the old settings");
                    var zeros =
                            new CurrentIpConfig(Ipv4Address.ANY, Ipv4Address.ANY, Ipv4Address.ANY, Ipv4Address.ANY, 0);
                    saved.tool().checkBlock(saved.write(zeros), present, "current-ip-config");
                });
    }

    private static TestCase knxAddresses() {
        return clause("7.4.13", "Individual address by remote configuration")
                .purpose("The device takes an individual address on the next line, and shows it in its response.")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    KnxAddresses present = saved.block(KnxAddresses.class, "knx-addresses");
                    IndividualAddress own = present.own();
                    var changed = new KnxAddresses(
                            IndividualAddress.of(own.subnet() >> 4, (own.subnet() + 1) & 0x0F, own.device()),
                            present.additional());

                    bench.step("Write the address " + changed.own() + ", and receive it");
                    saved.tool().checkBlock(saved.write(changed), changed, "knx-addresses.individual-address");
                });
    }

    private static TestCase byBroadcast() {
        return clause("7.4.14", "Configuration by broadcast")
                .purpose("The device answers a configuration request that is sent to 255.255.255.255.")
                .needs(Equipment.MULTICAST)
                .errata(DiagnosisCases.BLOCKS)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    RemoteTool tool = saved.tool();
                    IpConfig unchanged = saved.ipConfig();

                    bench.step("Broadcast the stored IP settings, and receive a response");
                    tool.broadcast(saved.request(tool.ownMac(), unchanged));
                    tool.expectFullResponse(tool.ownMac());
                });
    }
}
