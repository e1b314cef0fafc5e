package org.glaux.datatype;

/** White space, legal characters and language tags, as XML Schema and RDF define them. */
final class Texts {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_SUBTAG = 8;

  private Texts() {}

  /** The text as messages show it. */
  static String quote(String text) {
    return '"' + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + '"';
  }

  /** With each tab and line break as a space. */
  static String replaceBreaks(String text) {
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }

  /** With no white space at the ends, and single spaces inside. */
  static String collapse(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) > ' ') {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder result = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
        gap = result.length() > 0;
      } else {
        result.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return result.toString();
  }

  /** Whether it has no NUL, lone surrogate, U+FFFE or U+FFFF. */
  static boolean isLegal(String text) {
    int index = 0;
    while (index < text.length()) {
      int codePoint = text.codePointAt(index);
      boolean isPlain = codePoint > 0 && codePoint < Character.MIN_SURROGATE;
      if (!isPlain && !CodePoints.LEGAL.contains(codePoint)) {
        return false;
      }
      index += Character.charCount(codePoint);
    }
    return true;
  }

  /** Whether a lower-case text is in {@link Patterns#languageTags}, without building that. */
  static boolean isLanguageTag(String tag) {
    int subtagStart = 0;
    for (int i = 0; i <= tag.length(); i++) {
      char c = i < tag.length() ? tag.charAt(i) : '-';
      if (c == '-') {
        if (i == subtagStart || i - subtagStart > MAX_SUBTAG) {
          return false;
        }
        subtagStart = i + 1;
      } else if ((c < 'a' || c > 'z') && (subtagStart == 0 || c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }
}
