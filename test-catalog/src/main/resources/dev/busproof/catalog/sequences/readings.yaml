# Readings of KNX 9/3 that several files take.
readings:
  couplers-acknowledgement:
    problem: The sender's confirmation is printed only for frames sent on the sub line, and the interface there is given an address of five digits.
    reading: A frame that is routed must be acknowledged on either line. The address is FFF1.
  couplers-short-extended:
    problem: The reruns put short payloads into extended frames, which a sender on TP1 is not meant to do.
    reading: The tester sends them all the same, and they must arrive as extended frames.
  couplers-optional-services:
    problem: The management tests are not marked optional, but their services came with later profiles of Volume 6, which this catalog does not cover.
    reading: Each applies unless the declaration says that the coupler lacks its service. A report lists it then as not applicable.
