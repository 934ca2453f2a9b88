# Readings of KNX 9/3 that several files take.
readings:
  couplers-acknowledgement:
    problem: The sender's confirmation is printed only for frames sent on the sub line, and the interface there is given an address of five digits.
    reading: A frame that is routed must be acknowledged on either line. The address is FFF1.
  couplers-short-extended:
    problem: The reruns put short payloads into extended frames, which a sender on TP1 is not meant to do.
    reading: The tester sends them all the same, and they must arrive as extended frames.
