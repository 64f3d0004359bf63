package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a Maven project's name and description. No DTD or external entity is ever loaded. */
final class Pom {
    private Pom() {}

    static Project read(String xml, RepoPath file) {
        Map<String, String> values;
        try {
            values = topLevelText(xml.stripLeading());
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new InputException(
                    file.value(), line, "invalid XML. Close every element, and write & as &amp; and < as &lt;.");
        }
        String artifact = values.getOrDefault("artifactId", "");
        UnaryOperator<String> known = key -> {
            String value = values.getOrDefault(key, "").strip().replace("${project.artifactId}", artifact);
            return value.contains("${") ? "" : value;
        };
        return new Project(
                known.apply(known.apply("name").isEmpty() ? "artifactId" : "name"), known.apply("description"));
    }

    private static Map<String, String> topLevelText(String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        Map<String, String> values = new HashMap<>();
        StringBuilder text = new StringBuilder();
        int depth = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
                text.setLength(0);
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == 2) {
                values.put(reader.getLocalName(), text.toString());
            } else if (event == XMLStreamConstants.CHARACTERS && depth >= 2) {
                text.append(reader.getText());
            }
        }
        return values;
    }
}
