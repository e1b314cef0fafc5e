package org.glaux.datatype;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The named sets of characters in the regular expressions of XML Schema. */
final class CharacterClasses {
  static final CodePoints DOT = CodePoints.ranges('\n', '\n', '\r', '\r').complement();
  private static final CodePoints SPACE = CodePoints.ranges('\t', '\n', '\r', '\r', ' ', ' ');
  private static final CodePoints NAME_START =
      CodePoints.ranges(
          ':', ':', 'A', 'Z', '_', '_', 'a', 'z', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D,
          0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900,
          0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF);
  private static final CodePoints NAME_PART =
      NAME_START.union(
          CodePoints.ranges('-', '.', '0', '9', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040));

  /** The general categories, by the numbers that {@link Character#getType} gives them. */
  private static final String[] CATEGORIES = {
    "Cn", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Me", "Mc", "Nd", "Nl", "No", "Zs", "Zl", "Zp", "Cc",
    "Cf", "", "Co", "Cs", "Pd", "Ps", "Pe", "Pc", "Po", "Sm", "Sc", "Sk", "So", "Pi", "Pf"
  };

  private static final Map<String, CodePoints> PROPERTIES = new ConcurrentHashMap<>();

  private CharacterClasses() {}

  /** The set for a backslash and this letter, or null if it is not such an escape. */
  static @Nullable CodePoints escape(int letter) {
    switch (letter) {
      case 's':
        return SPACE;
      case 'i':
        return NAME_START;
      case 'c':
        return NAME_PART;
      case 'd':
        return categories("Nd");
      case 'w':
        return categories("L", "M", "N", "S");
      case 'S':
      case 'I':
      case 'C':
      case 'D':
      case 'W':
        return Objects.requireNonNull(escape(Character.toLowerCase(letter))).complement();
      default:
        return null;
    }
  }

  /** The set for the name of a category or a block, or null if there is none. */
  static @Nullable CodePoints property(String name) {
    if (name.startsWith("Is")) {
      return block(name.substring(2));
    }
    return name.isEmpty() || typesOf(name) == 0 ? null : categories(name);
  }

  private static @Nullable CodePoints block(String name) {
    try {
      Character.UnicodeBlock block =
          Character.UnicodeBlock.forName(name.equals("PrivateUse") ? "PrivateUseArea" : name);
      return PROPERTIES.computeIfAbsent(
          "Is" + block,
          key -> CodePoints.where(point -> block.equals(Character.UnicodeBlock.of(point))));
    } catch (IllegalArgumentException unknownBlock) {
      return null;
    }
  }

  private static CodePoints categories(String... prefixes) {
    int types = Arrays.stream(prefixes).mapToInt(CharacterClasses::typesOf).sum();
    return PROPERTIES.computeIfAbsent(
        String.join("", prefixes),
        key -> CodePoints.where(point -> (types >> Character.getType(point) & 1) != 0));
  }

  private static int typesOf(String prefix) {
    int types = 0;
    for (int type = 0; type < CATEGORIES.length; type++) {
      types |= CATEGORIES[type].startsWith(prefix) ? 1 << type : 0;
    }
    return types;
  }
}
