package dev.busproof.system;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that share the stack whose parts they stop and kill. */
@Suite
@SelectPackages("dev.busproof.system")
@IncludeClassNamePatterns(FaultLane.CLASSES)
class FaultLane {
    static final String CLASSES = ".*\\.faults\\..*IT";
}
