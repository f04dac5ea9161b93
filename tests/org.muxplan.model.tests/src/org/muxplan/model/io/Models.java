package org.muxplan.model.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.muxplan.model.Network;
import org.muxplan.model.text.InputException;

/** Model texts for the tests. */
final class Models {
  static final String START =
      "<muxplan:Network xmlns:muxplan='urn:muxplan:model:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>";

  private Models() {}

  static String sample() throws IOException {
    try (InputStream in = Models.class.getResourceAsStream("version1.muxplan")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  static Network parse(String text) throws InputException {
    return ModelFiles.parse(text, "net.muxplan");
  }

  /** A network whose children start on line 2. */
  static Network withChildren(String children) throws InputException {
    return parse(START + "\n" + children + "\n</muxplan:Network>");
  }

  static InputException refusal(String text) {
    return assertThrows(InputException.class, () -> parse(text));
  }

  static void assertContains(String text, String part) {
    assertTrue(text.contains(part), text);
  }
}
