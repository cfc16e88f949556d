package dev.texsvg.pdf.file;

import dev.texsvg.ConversionException;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/**
 * PDFBox's parser, made to fail where it would only log, and to keep to the limit on decompressed data. It stops short
 * of a {@code PDDocument}, whose classes load colour profiles and look for the system's fonts.
 */
final class GuardedParser extends PDFParser {
    private final Streams streams;
    private final Set<Long> checkedObjectStreams = new HashSet<>();

    GuardedParser(RandomAccessRead source, Streams streams) throws IOException {
        super(source);
        this.streams = streams;
    }

    /** Reads the file's index, mending it if need be, and returns the catalogue. */
    Dict open() throws IOException {
        setLenient(true);
        parsePDFHeader();
        initialParse();
        return new Dict(document.getTrailer()).dictOrEmpty("Root");
    }

    /** Whether the index that the file itself gives, read without any mending, is the one that the other has used. */
    boolean agreesWith(GuardedParser mending) {
        try {
            setLenient(false);
            return parsePDFHeader()
                    && retrieveTrailer() != null
                    && document.getXrefTable().equals(mending.document.getXrefTable());
        } catch (IOException | RuntimeException damaged) {
            return false;
        }
    }

    @Override
    public @Nullable COSBase dereferenceCOSObject(COSObject reference) throws IOException {
        try {
            return super.dereferenceCOSObject(reference);
        } catch (IOException failure) {
            if (!initialParseDone) {
                throw failure;
            }
            throw unreadable(reference.getKey());
        }
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (COSName.XREF.equals(dictionary.getItem(COSName.TYPE))) {
            streams.checkSize(new Dict(stream));
        }
        return stream;
    }

    @Override
    protected @Nullable COSBase parseObjectStreamObject(long streamNumber, COSObjectKey key) throws IOException {
        if (checkedObjectStreams.add(streamNumber)
                && document.getObjectFromPool(getObjectKey(streamNumber, 0)).getObject() instanceof COSStream stream) {
            streams.checkSize(new Dict(stream));
        }
        COSBase object = super.parseObjectStreamObject(streamNumber, key);
        if (object == null && initialParseDone) {
            throw unreadable(key);
        }
        return object;
    }

    private static ConversionException unreadable(COSObjectKey key) {
        return Damage.of("object " + key.getNumber() + " cannot be read");
    }
}
