package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RadioData;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tuwien.auto.calimero.KNXFormatException;
import tuwien.auto.calimero.cemi.CEMIFactory;
import tuwien.auto.calimero.cemi.CEMILDataEx;
import tuwien.auto.calimero.cemi.RFMediumInfo;
import tuwien.auto.calimero.link.medium.RFLData;

/** calimero-core, which was written elsewhere, reads our RF frames as we do. */
class CalimeroRadioTest {
    private static RfFrame frame(int tpduLength, Random random) {
        byte[] id = new byte[RfId.LENGTH];
        byte[] tpdu = new byte[tpduLength];
        random.nextBytes(id);
        random.nextBytes(tpdu);
        tpdu[0] = 0;
        boolean toGroup = random.nextBoolean();
        int destination = 1 + random.nextInt(0xFFFF);
        return RfFrame.fromSerial(
                        new RfId(Octets.copyOf(id)),
                        new IndividualAddress(random.nextInt(0x10000)),
                        toGroup ? new GroupAddress(destination) : new IndividualAddress(destination),
                        new Tpdu.Malformed(Octets.copyOf(tpdu)))
                .withId(new RfId(Octets.copyOf(id)), !toGroup)
                .withInfo(new RfInfo(random.nextInt(16)))
                .withLfn(random.nextInt(RfFrame.LFN_COUNT));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 9, 10, 11, 15, 26, 27, 42, 60})
    void onAir(int tpduLength) throws KNXFormatException {
        var random = new Random(tpduLength);
        for (int round = 0; round < 20; round++) {
            RfFrame ours = frame(tpduLength, random);

            var theirs = new RFLData(ours.encode().toArray(), 0);

            assertThat(theirs.getSource().getRawAddress())
                    .isEqualTo(ours.source().raw());
            assertThat(theirs.getDestination().toString())
                    .isEqualTo(ours.destination().toString());
            assertThat(theirs.getDoAorSN()).isEqualTo(ours.id().octets().toArray());
            assertThat(theirs.getFrameNumber()).isEqualTo(ours.lfn());
            assertThat(theirs.isSystemBroadcast()).isEqualTo(!ours.inDomain());
            assertThat(theirs.isBatteryOk()).isEqualTo(ours.info().batteryGood());
            assertThat(theirs.isTransmitOnlyDevice()).isEqualTo(ours.info().transmitOnly());
            assertThat(theirs.getTpdu()).isEqualTo(ours.tpdu().encode().toArray());
        }
    }

    @Test
    void itChecksTheCrcs() {
        Octets octets = frame(10, new Random(1)).encode();

        assertThatThrownBy(() -> new RFLData(octets.with(5, octets.u8(5) ^ 1).toArray(), 0))
                .isInstanceOf(KNXFormatException.class)
                .hasMessageContaining("CRC");
    }

    @Test
    void inCemi() throws KNXFormatException {
        var random = new Random(1);
        for (int tpduLength = 2; tpduLength < 40; tpduLength++) {
            RfFrame ours = frame(tpduLength, random);
            byte[] message = RadioData.of(MessageCode.L_DATA_IND, ours)
                    .orElseThrow()
                    .encode()
                    .toArray();

            var theirs = (CEMILDataEx) CEMIFactory.create(message, 0, message.length);
            var medium = new RFMediumInfo(theirs.additionalInfo().get(0).info(), theirs.isSystemBroadcast());

            assertThat(theirs.isDomainBroadcast()).isEqualTo(ours.inDomain());
            assertThat(theirs.getPayload()).isEqualTo(ours.tpdu().encode().toArray());
            assertThat(medium.getDoAorSN()).isEqualTo(ours.id().octets().toArray());
            assertThat(medium.getFrameNumber()).isEqualTo(ours.lfn());
            assertThat(medium.isTransmitOnlyDevice()).isEqualTo(ours.info().transmitOnly());
        }
    }
}
