package tuwien.auto.calimero.serial.usb;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tuwien.auto.calimero.KNXFormatException;

/** Stands in calimero's package to reach the parts of its HID reports that are not public. */
public final class CalimeroReports {
    /** A report as calimero reads it. What only a start packet has is -1 in the others. */
    public record Fields(
            int sequence,
            int packetType,
            int dataLength,
            int protocol,
            int selector,
            int bodyLength,
            List<Integer> body) {}

    private CalimeroReports() {}

    public static Fields read(byte[] octets) throws KNXFormatException {
        var report = new HidReport(octets);
        HidReportHeader header = report.getReportHeader();
        TransferProtocolHeader transfer = report.getTransferProtocolHeader();
        byte[] data = report.getData();
        IntStream featureId =
                transfer != null && transfer.getProtocol() == TransferProtocolHeader.Protocol.BusAccessServerFeature
                        ? IntStream.of(report.getFeatureId().id())
                        : IntStream.empty();
        return new Fields(
                header.getSeqNumber(),
                header.getPacketType().stream().mapToInt(type -> type.id()).sum(),
                header.getDataLength(),
                transfer == null ? -1 : transfer.getProtocol().id(),
                transfer == null ? -1 : transfer.getService().id(),
                transfer == null ? -1 : transfer.getBodyLength(),
                IntStream.concat(featureId, IntStream.range(0, data.length).map(i -> data[i] & 0xFF))
                        .boxed()
                        .toList());
    }

    public static List<byte[]> tunnel(int emiType, byte[] message) {
        return HidReport.create(
                        Stream.of(TransferProtocolHeader.KnxTunnelEmi.values())
                                .filter(type -> type.id() == emiType)
                                .findFirst()
                                .orElseThrow(),
                        message)
                .stream()
                .map(HidReport::toByteArray)
                .toList();
    }
}
