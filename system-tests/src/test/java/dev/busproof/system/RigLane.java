package dev.busproof.system;

import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Every test that is in no other lane. Most of them drive rigs and peers, and need no stack. */
@Suite
@SelectPackages("dev.busproof.system")
@IncludeClassNamePatterns(".*IT")
@ExcludeClassNamePatterns({DemoLane.CLASSES, FaultLane.CLASSES})
class RigLane {}
