package dev.rupiah.internal.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rupiah.PolyClass;
import dev.rupiah.Streams;
import dev.rupiah.Token;
import dev.rupiah.internal.type.Types;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerialTypeTest {
  private static final PolyClass<?> SAMPLE =
      new Token<Map<? super int[], ? extends List<Thread>[]>>() {}.type();

  static Stream<PolyClass<?>> types() {
    return Stream.of(
        SAMPLE,
        PolyClass.from(int.class),
        PolyClass.from(List.class),
        PolyClass.from(long[][].class),
        Types.UNKNOWN,
        Types.ANY,
        Types.of(List.class, Types.UNKNOWN),
        Types.intersection(Types.of(Number.class), Types.of(Runnable.class)));
  }

  @ParameterizedTest
  @MethodSource("types")
  void readsBackAsTheSameObject(PolyClass<?> type) throws Exception {
    assertThat(Streams.read(Streams.write(type))).isSameAs(type);
  }

  @Test
  void anArgumentThatTheReaderLacksIsUnknown() throws Exception {
    byte[] stream = replace(Streams.write(SAMPLE), "java.lang.Thread", "java.lang.Absent");
    assertThat(Streams.read(stream))
        .hasToString("java.util.Map<? super int[], ? extends java.util.List<unknown>[]>");
  }

  @Test
  void refusesANewerForm() throws IOException {
    // The version is alone in a block of data, after the end of the class descriptor.
    byte[] stream = replace(Streams.write(SAMPLE), "xpw\1\1", "xpw\1\2");
    assertThatThrownBy(() -> Streams.read(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContainingAll("version 2", "Upgrade Rupiah");
  }

  @Test
  void refusesAPartThatDoesNotExist() throws IOException {
    byte[] stream = Streams.write(SAMPLE);
    // The number of the last part stands just before the end of the object.
    stream[stream.length - 2] = 100;
    assertThatThrownBy(() -> Streams.read(stream))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContainingAll("damaged", "Write the object again");
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    byte[] stream = Streams.write(SAMPLE);
    for (int length = 0; length < stream.length; length++) {
      byte[] cut = Arrays.copyOf(stream, length);
      assertThatThrownBy(() -> Streams.read(cut)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aDamagedNodeGivesAUsableTypeOrAnIoException() throws Exception {
    byte[] stream = Streams.write(SAMPLE);
    int firstName = new String(stream, ISO_8859_1).indexOf(";I");
    int nodeCountAndFirstKind = 7;
    List<String> crashes = new ArrayList<>();
    int refusals = 0;
    for (int at = firstName - nodeCountAndFirstKind; at < stream.length - 1; at++) {
      for (int value : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 'V', 0xFF}) {
        byte[] damaged = stream.clone();
        damaged[at] = (byte) value;
        try {
          PolyClass<?> type = (PolyClass<?>) Streams.read(damaged);
          assertThat(Streams.read(Streams.write(type))).isSameAs(type);
        } catch (IOException refused) {
          refusals++;
        } catch (RuntimeException crash) {
          crashes.add(value + " at " + at + ": " + crash);
        }
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refusals).isPositive();
  }

  private static byte[] replace(byte[] stream, String old, String replacement) {
    String text = new String(stream, ISO_8859_1);
    assertThat(text).containsOnlyOnce(old);
    return text.replace(old, replacement).getBytes(ISO_8859_1);
  }
}
