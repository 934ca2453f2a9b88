package dev.busproof.codec.knxip;

import dev.busproof.codec.Octets;

/** A description information block. */
public sealed interface Dib permits DeviceInfo, ServiceFamilies, IpConfig, CurrentIpConfig, KnxAddresses, OtherDib {
    Octets encode();
}
