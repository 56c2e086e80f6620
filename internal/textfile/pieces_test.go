package textfile

import (
	"strings"
	"testing"
)

func TestLineEndsAcrossPieces(t *testing.T) {
	for _, end := range []string{"\r\n", "\r\r\n", "\r"} {
		for shift := range 5 {
			start := strings.Repeat("x", shift)
			got, _ := Decode([]byte(start + strings.Repeat("\xFC"+end, 40_000)))
			if got != start+strings.Repeat("ü\n", 40_000) {
				t.Errorf("%q, shifted by %d, is misread", end, shift)
			}
		}
	}
}
