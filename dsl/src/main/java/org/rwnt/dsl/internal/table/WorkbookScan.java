package org.rwnt.dsl.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/**
 * A pass over a workbook in bounded memory before the reader sees it. The reader trusts the sizes
 * and indexes in the file, checks no checksum, and does not report merged cells.
 */
final class WorkbookScan {
  static final int MAX_UNPACKED_BYTES = 64 << 20;

  private static final int MAX_PARTS = 10_000;
  private static final int MAX_CELL_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 200;
  private static final int MAX_STRINGS = 1_000_000;
  private static final int MAX_MERGES = 100_000;
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

  private final String file;
  private final XMLInputFactory xml = new InputFactoryImpl();
  private final Map<String, String> sheetParts = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> merges = new HashMap<>();
  private final Set<String> withTextResults = new HashSet<>();
  private boolean hasStyles;
  private boolean uncomputed;
  private int mergeCount;
  private int strings;
  private int highestString = -1;
  private int cellsInRow;
  private boolean cellIsString;
  private long unpacked;

  /** The count of unpacked bytes by which the current tag, text or cell must have ended. */
  private long deadline;

  private WorkbookScan(String file) {
    this.file = file;
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  static WorkbookScan of(String file, byte[] bytes) throws IOException, XMLStreamException {
    WorkbookScan scan = new WorkbookScan(file);
    scan.archive(bytes);
    return scan;
  }

  boolean hasStyles() {
    return hasStyles;
  }

  /**
   * What the reader does not tell about a sheet.
   *
   * @param hasEmptyResults whether a formula's empty value is the text "". Programs that do not
   *     compute formulas also save an empty value, but never say that it is text.
   * @param uncomputed whether the workbook asks to be computed when it is opened, as one does in
   *     which 0 stands in for every formula's value
   */
  record Part(List<CellRangeAddress> merges, boolean hasEmptyResults, boolean uncomputed) {}

  /** The sheet that the workbook knows by this id. */
  Part sheet(String id) {
    String part = sheetParts.getOrDefault(id, "");
    return new Part(
        merges.getOrDefault(part, List.of()), withTextResults.contains(part), uncomputed);
  }

  private void archive(byte[] bytes) throws IOException, XMLStreamException {
    within(countParts(bytes), MAX_PARTS, MAX_PARTS + " parts");
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      withinUnpacked((long) parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
      for (ZipArchiveEntry part : parts) {
        sound(part.getMethod() == ZipEntry.STORED || part.getMethod() == ZipEntry.DEFLATED);
        try (var in = new CheckedInputStream(new Counted(zip.getInputStream(part)), new CRC32())) {
          if (part.getName().matches("(?is).*\\.(xml|rels)")) {
            part(part.getName(), in);
          }
          deadline = Long.MAX_VALUE;
          in.transferTo(OutputStream.nullOutputStream());
          sound(in.getChecksum().getValue() == part.getCrc());
        }
      }
    }
    sound(highestString < strings);
  }

  /** Counts the signatures of the zip's directory, which would take far more memory to open. */
  private static int countParts(byte[] bytes) {
    int count = 0;
    for (int i = 0; i + 3 < bytes.length; i++) {
      if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) {
        count++;
      }
    }
    return count;
  }

  private void part(String name, InputStream in) throws XMLStreamException {
    deadline = unpacked + MAX_CELL_BYTES;
    try {
      XMLStreamReader reader = xml.createXMLStreamReader(in);
      int depth = 0;
      int cellDepth = 0;
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          String tag = reader.getLocalName();
          sound(++depth < MAX_DEPTH);
          cellDepth = cellDepth == 0 && (tag.equals("c") || tag.equals("si")) ? depth : cellDepth;
          element(name, tag, reader);
        }
        // Reading an element's text leaves the reader on its end.
        if (reader.isEndElement() && depth-- == cellDepth) {
          cellDepth = 0;
        }
        deadline = cellDepth == 0 ? unpacked + MAX_CELL_BYTES : deadline;
      }
    } catch (XMLStreamException e) {
      // Add-ins keep parts of their own, which need not be sound.
      if (name.startsWith("xl/") && name.matches("(?s).*(sheet|Strings|styles|workbook).*")) {
        throw e;
      }
    }
  }

  private void element(String part, String tag, XMLStreamReader reader) throws XMLStreamException {
    switch (tag) {
      case "styleSheet" -> hasStyles = true;
      case "si" -> within(++strings, MAX_STRINGS, MAX_STRINGS + " different texts");
      case "calcPr" ->
          uncomputed =
              String.valueOf(reader.getAttributeValue(null, "fullCalcOnLoad")).matches("1|true");
      case "row" -> cellsInRow = 0;
      case "c" -> {
        if (part.contains("sheet")) {
          cell(part, reader);
        }
      }
      case "v" -> {
        String index = cellIsString ? reader.getElementText().strip() : "";
        highestString = Math.max(highestString, index.isEmpty() ? -1 : Integer.parseInt(index));
        cellIsString = false;
      }
      case "mergeCell" -> {
        within(++mergeCount, MAX_MERGES, MAX_MERGES + " merged ranges");
        merges
            .computeIfAbsent(part, unused -> new ArrayList<>())
            .add(CellRangeAddress.valueOf(reader.getAttributeValue(null, "ref")));
      }
      case "Relationship" -> {
        if (part.endsWith("workbook.xml.rels")) {
          String target = reader.getAttributeValue(null, "Target");
          String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          sheetParts.put(reader.getAttributeValue(null, "Id"), path);
        }
      }
      case "workbook" ->
          requireUsual(!"strict".equals(reader.getAttributeValue(null, "conformance")));
      default -> {}
    }
  }

  private void cell(String part, XMLStreamReader reader) {
    String address = reader.getAttributeValue(null, "r");
    String type = reader.getAttributeValue(null, "t");
    sound(++cellsInRow <= Sheet.MAX_COLUMNS);
    sound(address == null || ADDRESS.matcher(address).matches());
    requireUsual(!"d".equals(type));
    cellIsString = "s".equals(type);
    if ("str".equals(type)) {
      withTextResults.add(part);
    }
  }

  private void requireUsual(boolean usual) {
    if (!usual) {
      throw new InputException(
          Diagnostic.error(file, "strict-workbook", "a Strict Open XML workbook cannot be read")
              .withHint("Save it as an ordinary Excel workbook (.xlsx), or as .csv."));
    }
  }

  private void sound(boolean sound) {
    if (!sound) {
      throw new InputException(Workbook.damaged(file));
    }
  }

  private void withinUnpacked(long bytes) {
    if (bytes > MAX_UNPACKED_BYTES) {
      throw tooLarge("unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB");
    }
  }

  private void within(int count, int limit, String limitInWords) {
    if (count > limit) {
      throw tooLarge("has more than the limit of " + limitInWords);
    }
  }

  private InputException tooLarge(String how) {
    return new InputException(
        Diagnostic.error(file, "workbook-too-large", "the workbook " + how)
            .withHint("Copy the orders into a new workbook, or save their sheet as .csv."));
  }

  /** Counts what really comes out of the archive, whatever sizes it declares. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int value = super.read();
      count(value < 0 ? 0 : 1);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      count(Math.max(0, count));
      return count;
    }

    private void count(int bytes) {
      unpacked += bytes;
      withinUnpacked(unpacked);
      if (unpacked > deadline) {
        throw tooLarge("has a cell of more than the limit of " + (MAX_CELL_BYTES >> 20) + " MB");
      }
    }
  }
}
