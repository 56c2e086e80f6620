// Package textfile turns the bytes of a text file, as editors and spreadsheets save them, into plain UTF-8.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Encoding is the name of a file's encoding, fit to show to a user.
type Encoding string

// The encodings that [Decode] tells apart.
const (
	UTF8        Encoding = "UTF-8"
	UTF16       Encoding = "UTF-16"
	UTF32       Encoding = "UTF-32"
	Windows1252 Encoding = "Windows-1252"
)

const byteOrderMark = "\uFEFF"

// Decode gives the text with \n line ends and no byte-order mark, and says how it was encoded.
// A file that is not Unicode is taken to be Windows-1252, in which any bytes are valid.
func Decode(data []byte) (string, Encoding) {
	decoder, name := detect(data)
	if decoder != nil {
		// These decoders replace what they cannot read, and so never fail.
		data, _ = decoder.NewDecoder().Bytes(data)
	}
	text := strings.TrimLeft(string(data), byteOrderMark)
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, name
}

// A program that writes \r\n through a Windows text stream leaves \r\r\n.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// detect returns no decoder for bytes that are valid UTF-8 already.
func detect(data []byte) (encoding.Encoding, Encoding) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	evenZeros, oddZeros := zeros(data)
	switch {
	case starts("\xFF\xFE\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), UTF32
	case starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), UTF32
	case starts("\xFF\xFE"):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), UTF16
	case starts("\xFE\xFF"):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), UTF16
	case oddZeros > 0.25 && evenZeros < 0.05:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), UTF16
	case evenZeros > 0.25 && oddZeros < 0.05:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), UTF16
	case utf8.Valid(data):
		return nil, UTF8
	case starts(byteOrderMark):
		return unicode.UTF8, UTF8
	}
	return charmap.Windows1252, Windows1252
}

// zeros gives the share of zero bytes at even and at odd offsets near the start.
// UTF-16 without a mark shows itself by the zero half of each ASCII character.
func zeros(data []byte) (even, odd float64) {
	const sample = 4096
	pairs := min(len(data), sample) / 2
	for i := range pairs {
		if data[2*i] == 0 {
			even += 1 / float64(pairs)
		}
		if data[2*i+1] == 0 {
			odd += 1 / float64(pairs)
		}
	}
	return even, odd
}
