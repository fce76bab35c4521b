package dev.rupiah.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;

/** Gives a URL to bytes in memory, since that is the form in which loaders hand out resources. */
final class MemoryUrl extends URLStreamHandler {
  private final byte[] contents;

  private MemoryUrl(byte[] contents) {
    this.contents = contents;
  }

  static URL of(String name, byte[] contents) {
    try {
      return new URL("rupiah-run", null, -1, "/" + name, new MemoryUrl(contents));
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected URLConnection openConnection(URL url) {
    return new URLConnection(url) {
      @Override
      public void connect() {
        connected = true;
      }

      @Override
      public InputStream getInputStream() {
        return new ByteArrayInputStream(contents);
      }

      @Override
      public long getContentLengthLong() {
        return contents.length;
      }
    };
  }
}
