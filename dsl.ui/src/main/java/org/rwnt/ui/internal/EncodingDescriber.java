package org.rwnt.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.internal.Encoding;
import org.rwnt.io.internal.SourceText;

/** Has Eclipse decode a model as the command does, so that both see the same text. */
public final class EncodingDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return INDETERMINATE;
    }
    byte[] bytes = contents.readNBytes(SourceText.MAX_BYTES);
    Encoding encoding = Encoding.detect(() -> new ByteArrayInputStream(bytes));
    byte[] mark = Arrays.copyOf(bytes, encoding.markLength());
    // Eclipse knows a mark by the identity of its own constant, and takes the charset from it.
    for (byte[] known :
        List.of(
            IContentDescription.BOM_UTF_8,
            IContentDescription.BOM_UTF_16BE,
            IContentDescription.BOM_UTF_16LE)) {
      if (Arrays.equals(known, mark)) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, known);
        return INDETERMINATE;
      }
    }
    description.setProperty(IContentDescription.CHARSET, encoding.charset().name());
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
