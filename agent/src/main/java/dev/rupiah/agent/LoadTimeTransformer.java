package dev.rupiah.agent;

import dev.rupiah.agent.survey.ClassSurvey;
import dev.rupiah.agent.survey.ConstantPoolScan;
import dev.rupiah.internal.format.ClassFlags;
import dev.rupiah.internal.format.MetadataException;
import dev.rupiah.internal.type.Declarations;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites Rupiah's classes as they load, and tells the runtime about them. */
final class LoadTimeTransformer implements ClassFileTransformer {
  private final AgentOptions options;
  private final Instrumentation instrumentation;
  private final ProtectionDomain ownDomain = LoadTimeTransformer.class.getProtectionDomain();

  LoadTimeTransformer(AgentOptions options, Instrumentation instrumentation) {
    this.options = options;
    this.instrumentation = instrumentation;
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String internalName,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    if (loader == null || domain == ownDomain || !ConstantPoolScan.mentionsMetadata(classFile)) {
      return null;
    }
    String name = internalName == null ? "a class" : internalName.replace('/', '.');
    try {
      return rewrite(module, loader, name, classFile);
    } catch (MetadataException unusable) {
      return RefusedClass.replace(classFile, String.valueOf(unusable.getMessage()));
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError crash) {
      // The JVM would swallow this, and run the class as it is.
      MetadataException report = ClassRewriter.crashed(name, crash);
      if (options.isVerbose()) {
        crash.printStackTrace();
      }
      return RefusedClass.replace(classFile, String.valueOf(report.getMessage()));
    }
  }

  private byte @Nullable [] rewrite(
      Module module, ClassLoader loader, String name, byte[] classFile) {
    ClassSurvey survey = ClassSurvey.of(name, classFile);
    if (survey == null) {
      return null;
    }
    byte[] rewritten = ClassRewriter.rewrite(survey);
    if (survey.has(ClassFlags.REIFIED)) {
      Declarations.register(
          loader,
          survey.binaryName(),
          new Declarations.Declared(survey.signature(), survey.flags()));
    }
    if (module.isNamed()) {
      openToRuntime(module, survey.binaryName());
    }
    if (rewritten != null) {
      report(survey, rewritten);
    }
    return rewritten;
  }

  /** The runtime defines a class beside each generic one, to read its objects' types. */
  private void openToRuntime(Module module, String className) {
    Module runtime = Declarations.class.getModule();
    String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
    if (!module.canRead(runtime) || !module.isOpen(packageName, runtime)) {
      Set<Module> toRuntime = Set.of(runtime);
      instrumentation.redefineModule(
          module, toRuntime, Map.of(), Map.of(packageName, toRuntime), Set.of(), Map.of());
    }
  }

  private void report(ClassSurvey survey, byte[] rewritten) {
    if (options.isVerbose()) {
      System.err.println("rupiah: rewrote " + survey.binaryName());
    }
    Path folder = options.dumpFolder();
    if (folder != null) {
      try {
        Path file = folder.resolve(survey.binaryName().replace('.', '/') + ".class");
        Files.createDirectories(Objects.requireNonNullElse(file.getParent(), folder));
        Files.write(file, rewritten);
      } catch (IOException | InvalidPathException failure) {
        System.err.println("rupiah: cannot dump " + survey.binaryName() + ": " + failure);
      }
    }
  }
}
