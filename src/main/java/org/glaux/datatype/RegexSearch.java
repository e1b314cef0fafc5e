package org.glaux.datatype;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A search for a regular expression of XPath in one text. These have anchors, groups and back
 * references, so Java's backtracking matcher runs them, on a text that counts its reads.
 */
final class RegexSearch {
  private static final long MAX_READS = 20_000_000;
  private static final String FLAG_LETTERS = "smixq";
  private static final int[] FLAGS = {
    Pattern.DOTALL,
    Pattern.MULTILINE,
    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE,
    Pattern.COMMENTS,
    Pattern.LITERAL
  };

  private final String text;
  private final Matcher matcher;
  private long reads;

  private RegexSearch(String text, Pattern pattern) {
    this.text = text;
    matcher = pattern.matcher(new CountedText());
  }

  /** Null if the expression or its flags are ill-formed. */
  static @Nullable RegexSearch of(String text, String expression, String flagLetters) {
    int flags = Pattern.UNICODE_CHARACTER_CLASS;
    for (int i = 0; i < flagLetters.length(); i++) {
      int flag = FLAG_LETTERS.indexOf(flagLetters.charAt(i));
      if (flag < 0) {
        return null;
      }
      flags |= FLAGS[flag];
    }
    try {
      String java = (flags & Pattern.LITERAL) != 0 ? expression : inJavaDialect(expression);
      return new RegexSearch(text, Pattern.compile(java, flags));
    } catch (PatternSyntaxException illFormed) {
      return null;
    }
  }

  /** Rewrites what Java would read in another way: some escapes, and subtraction in a class. */
  private static String inJavaDialect(String expression) {
    StringBuilder java = new StringBuilder();
    int depth = 0;
    int index = 0;
    while (index < expression.length()) {
      char c = expression.charAt(index++);
      if (c == '\\' && index < expression.length()) {
        char escaped = expression.charAt(index++);
        CodePoints named = CharacterClasses.escape(escaped);
        if (named != null && "icwICW".indexOf(escaped) >= 0) {
          appendClass(java, named);
        } else if (Character.toLowerCase(escaped) == 'p' && expression.startsWith("{Is", index)) {
          java.append(c).append(escaped).append("{In");
          index += "{Is".length();
        } else {
          java.append(c).append(escaped);
        }
      } else if (depth > 0 && c == '-' && expression.startsWith("[", index)) {
        boolean negated = expression.startsWith("[^", index);
        java.append(negated ? "&&[" : "&&[^");
        index += negated ? 2 : 1;
        depth++;
      } else {
        depth += c == '[' ? 1 : 0;
        depth -= c == ']' ? 1 : 0;
        java.append(c == '&' ? "\\&" : String.valueOf(c));
      }
    }
    return java.toString();
  }

  private static void appendClass(StringBuilder java, CodePoints set) {
    int[] changes = set.changes();
    java.append('[');
    for (int i = 0; i < changes.length; i += 2) {
      java.append("\\x{").append(Integer.toHexString(changes[i])).append("}-\\x{");
      java.append(Integer.toHexString(changes[i + 1] - 1)).append('}');
    }
    java.append(']');
  }

  boolean find() {
    try {
      return matcher.find();
    } catch (StackOverflowError tooDeep) {
      throw tooHard();
    }
  }

  /** The text with each match replaced; nothing if a match is empty or the replacement bad. */
  List<String> replace(String replacement) {
    StringBuilder result = new StringBuilder();
    while (find()) {
      if (matcher.start() == matcher.end()) {
        return List.of();
      }
      try {
        matcher.appendReplacement(result, replacement);
      } catch (IllegalArgumentException | IndexOutOfBoundsException badGroup) {
        return List.of();
      }
      StringFunctions.checkLength(result.length());
    }
    return List.of(matcher.appendTail(result).toString());
  }

  /** The parts between the matches; nothing if the text or a match is empty. */
  List<String> tokens() {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    while (find()) {
      if (matcher.start() == matcher.end()) {
        return List.of();
      }
      tokens.add(text.substring(start, matcher.start()));
      start = matcher.end();
    }
    tokens.add(text.substring(start));
    return text.isEmpty() ? List.of() : tokens;
  }

  private DatatypeLimitException tooHard() {
    return new DatatypeLimitException(
        "a regular expression of a built-in backtracks too much on " + Texts.quote(text));
  }

  private final class CountedText implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      if (++reads > MAX_READS) {
        throw tooHard();
      }
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
