package dev.busproof.system;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that share the stack with the demo. */
@Suite
@SelectPackages("dev.busproof.system")
@IncludeClassNamePatterns(DemoLane.CLASSES)
class DemoLane {
    static final String CLASSES = ".*\\.((browser|people|remote)\\..*|Up|Logs)IT";
}
