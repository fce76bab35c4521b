package dev.rupiah.cli;

/** Checks for a module that a JRE may lack, before its absence turns into a linkage error. */
final class JdkModules {
  private JdkModules() {}

  static void requireCompiler() throws CommandException {
    require("jdk.compiler", "compiling");
  }

  static void requireInstrumentation() throws CommandException {
    require("java.instrument", "the agent");
  }

  private static void require(String module, String user) throws CommandException {
    if (ModuleLayer.boot().findModule(module).isEmpty()) {
      throw new CommandException(
          ExitStatus.BAD_ENVIRONMENT,
          String.format(
              "%s needs the module %s, which the Java runtime at %s does not provide;"
                  + " start Rupiah with the java of a full JDK, version 17 or later",
              user, module, System.getProperty("java.home")));
    }
  }
}
