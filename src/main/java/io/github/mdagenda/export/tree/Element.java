package io.github.mdagenda.export.tree;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node of the syntax tree, as {@link OrgTree} and {@link MarkdownTree} read it. As in
 * org-element, its {@link ElementType} decides which properties it has.
 *
 * @param properties strings, numbers, booleans, nodes, and lists and maps of those
 */
public record Element(
    ElementType type,
    SourcePosition place,
    Map<String, @Nullable Object> properties,
    List<Element> contents) {
  /** How deep a reader nests headings, blocks, or markup, so that no file overflows the stack. */
  public static final int MAX_DEPTH = 40;

  /** The properties that hold marked-up text. */
  private static final List<String> SECONDARY = List.of("title", "tag", "caption");

  public static Element of(ElementType type, SourcePosition place) {
    return new Element(type, place, Map.of(), List.of());
  }

  public static Element of(ElementType type, SourcePosition place, String value) {
    return new Element(type, place, Map.of("value", value), List.of());
  }

  public static Element text(SourcePosition place, String text) {
    return of(ElementType.PLAIN_TEXT, place, text);
  }

  public Element with(String name, @Nullable Object value) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(properties);
    changed.put(name, value);
    return new Element(type, place, Collections.unmodifiableMap(changed), contents);
  }

  public Element containing(List<Element> nodes) {
    return new Element(type, place, properties, List.copyOf(nodes));
  }

  /** This node with each node of its title and contents replaced, in the order of the file. */
  public Element mapChildren(Function<Element, List<Element>> replacement) {
    Element changed = this;
    for (String name : SECONDARY) {
      if (!elements(name).isEmpty()) {
        changed = changed.with(name, replace(elements(name), replacement));
      }
    }
    return contents.isEmpty() ? changed : changed.containing(replace(contents, replacement));
  }

  /** This node and all below it, in the order of the file. */
  public List<Element> flatten() {
    List<Element> all = new ArrayList<>();
    addTo(all);
    return all;
  }

  public boolean is(ElementType wanted) {
    return type == wanted;
  }

  /** A property as text, which is empty if it is missing. */
  public String string(String name) {
    return Objects.toString(properties.get(name), "");
  }

  public String value() {
    return string("value");
  }

  public boolean flag(String name) {
    return properties.get(name) instanceof Boolean flag && flag;
  }

  public int number(String name) {
    return properties.get(name) instanceof Integer number ? number : 0;
  }

  public List<String> strings(String name) {
    return list(name, String.class);
  }

  /** A property that holds one node or several. */
  public List<Element> elements(String name) {
    return properties.get(name) instanceof Element one ? List.of(one) : list(name, Element.class);
  }

  /** The words of a property that holds marked-up text, such as {@code title}. */
  public String wordsOf(String name) {
    return words(elements(name));
  }

  /** The words of {@code nodes}, without their markup. */
  public static String words(List<Element> nodes) {
    return nodes.stream().map(Element::words).collect(joining());
  }

  /** The words of this node, without their markup. */
  public String words() {
    return switch (type) {
      case FOOTNOTE_REFERENCE, EXPORT_SNIPPET, TARGET -> "";
      case LINE_BREAK -> "\n";
      case ENTITY -> string("utf-8");
      case MACRO -> words(contents);
      case LINK -> contents.isEmpty() ? string("raw-link") : words(contents);
      case SUBSCRIPT -> "_" + words(contents);
      case SUPERSCRIPT -> "^" + words(contents);
      default -> contents.isEmpty() ? value() + string("raw-value") : words(contents);
    };
  }

  private void addTo(List<Element> all) {
    all.add(this);
    SECONDARY.forEach(name -> elements(name).forEach(node -> node.addTo(all)));
    contents.forEach(node -> node.addTo(all));
  }

  private <T> List<T> list(String name, Class<T> kind) {
    return properties.get(name) instanceof List<?> list
        ? list.stream().map(kind::cast).toList()
        : List.of();
  }

  private static List<Element> replace(
      List<Element> nodes, Function<Element, List<Element>> replacement) {
    List<Element> replaced = new ArrayList<>();
    nodes.forEach(node -> replaced.addAll(replacement.apply(node)));
    return replaced;
  }
}
