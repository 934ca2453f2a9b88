package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import java.util.List;
import java.util.Set;

/** What makes a device's description of itself valid, in a search response as in a description response. */
public final class Descriptions {
    private static final Description NO_BLOCKS = new Description(List.of());
    private static final Set<Integer> MEDIA =
            Set.of(DeviceInfo.TP0, DeviceInfo.TP1, DeviceInfo.PL110, DeviceInfo.PL132, DeviceInfo.RF, DeviceInfo.IP);

    private Descriptions() {}

    public static Expected anyDescriptionResponse() {
        return Expected.frame(new DescriptionResponse(NO_BLOCKS)).only("header.service");
    }

    public static Expected anySearchResponse(Endpoint device) {
        return Expected.frame(new SearchResponse(Hpai.udp(device), NO_BLOCKS))
                .only("header.service", "control-endpoint.protocol");
    }

    /** The device info comes first and the service families second. Further blocks need only be well-formed. */
    public static void checkBlocks(Bench bench, Received<KnxIpFrame> response, Description description) {
        List<Dib> blocks = description.blocks();
        bench.check(response.fieldCheck(
                "device-info",
                "a DEVICE_INFO block in first place",
                !blocks.isEmpty() && blocks.get(0) instanceof DeviceInfo));
        bench.check(response.fieldCheck(
                "service-families",
                "a SUPP_SVC_FAMILIES block in second place",
                blocks.size() > 1 && blocks.get(1) instanceof ServiceFamilies));
    }

    /** For the clauses whose subject is the description itself. */
    public static void checkContent(Bench bench, Received<KnxIpFrame> response, Description description) {
        DeviceInfo info = description.deviceInfo().orElseThrow();
        bench.check(
                response.fieldCheck("device-info.medium", "the code of one KNX medium", MEDIA.contains(info.medium())));
        ServiceFamilies families = description.families().orElseThrow();
        bench.check(response.fieldCheck(
                "service-families", "a list with the core family", families.has(ServiceFamilies.CORE)));
    }

    /** The device info of a response that {@link Client#describe} has checked. */
    public static DeviceInfo deviceInfo(Received<KnxIpFrame> response) {
        return response.as(DescriptionResponse.class).description().deviceInfo().orElseThrow();
    }
}
