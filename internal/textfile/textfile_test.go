package textfile

import "testing"

func TestDecode(t *testing.T) {
	const want = "a: é€\nb\n"
	for name, c := range map[string]struct {
		data     string
		encoding Encoding
	}{
		"plain":              {want, UTF8},
		"mark and CRLF":      {"\uFEFFa: é€\r\nb\r\n", UTF8},
		"CR and CRCRLF":      {"a: é€\rb\r\r\n", UTF8},
		"Windows-1252":       {"a: \xE9\x80\r\nb\n", Windows1252},
		"UTF-16 LE":          {"\xFF\xFEa\x00:\x00 \x00\xE9\x00\xAC\x20\n\x00b\x00\n\x00", UTF16},
		"UTF-16 BE":          {"\xFE\xFF\x00a\x00:\x00 \x00\xE9\x20\xAC\x00\n\x00b\x00\n", UTF16},
		"UTF-16 LE, no mark": {"a\x00:\x00 \x00\xE9\x00\xAC\x20\n\x00b\x00\n\x00", UTF16},
		"UTF-16 BE, no mark": {"\x00a\x00:\x00 \x00\xE9\x20\xAC\x00\n\x00b\x00\n", UTF16},
	} {
		if text, encoding := Decode([]byte(c.data)); text != want || encoding != c.encoding {
			t.Errorf("%s gave %q in %s", name, text, encoding)
		}
	}
}

func TestDecodeKeepsUTF8BesideAStrayByte(t *testing.T) {
	if text, _ := Decode([]byte("\uFEFFλ \xE9")); text != "λ \uFFFD" {
		t.Errorf("got %q", text)
	}
}
