name: calimero-server
isolated: true
device: {address: 10.77.0.2}
bus: {tunnel: 10.77.0.2}
declaration:
  knxip.remote-configuration: false
  emi.device: true
  emi.emi1-or-emi2: false
  emi.cemi-read-only: >-
    0/1=0000, 0/11=XXXXXXXXXXXX, 0/12=XXXX, 0/56=00FE, 0/57=11, 0/58=00, 0/71=0000+XXXX+XXXX, 0/83=091A,
    8/1=0008, 8/51=0002, 11/1=000B, 11/64=XXXXXXXXXXXX
  emi.cemi-writable: 0/54=01|00, 11/53=11F1+11F2, 11/51=0011
  emi.cemi-other-objects: true
  emi.cemi-functions: true
  emi.cemi-commands: 6/56=0001:0001, 6/56=0008:FF08
  emi.cemi-state-reads: 6/56=0001:0001, 6/56=0008:FF08
