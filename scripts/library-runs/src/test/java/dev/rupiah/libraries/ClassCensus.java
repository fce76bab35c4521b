package dev.rupiah.libraries;

import java.io.IOException;
import java.io.ObjectStreamClass;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A program that initializes, and so verifies, each class that a file lists. It prints the class
 * with its {@code serialVersionUID}, if it has one.
 */
public final class ClassCensus {
  private ClassCensus() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    for (String name : Files.readAllLines(Path.of(arguments[0]))) {
      ObjectStreamClass serialForm = ObjectStreamClass.lookup(Class.forName(name));
      System.out.println(serialForm == null ? name : name + " " + serialForm.getSerialVersionUID());
    }
  }
}
