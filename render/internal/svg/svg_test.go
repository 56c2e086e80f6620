package svg

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestNumbersAreShort(t *testing.T) {
	w := NewWriter(0).Path("M", 0, -0.04, 12.26, -3.5, 100).Percent("x", 0.1205).Percent("y", 1).Percent("z", -0.0005)
	if got, want := string(w.HTML()), `M0 0 12.3 -3.5 100 x="12.05%" y="100%" z="-0.05%"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTextStaysText(t *testing.T) {
	if got, want := string(NewWriter(0).Text("<a b=\"c\">&\x00\xffλ").HTML()), "&lt;a b=&#34;c&#34;&gt;&amp; \uFFFDλ"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestIDsAreSafeAndDistinct(t *testing.T) {
	seen := map[string]bool{}
	for _, name := range []string{"a b", "a_b", "a-b", "a_20_b", `a")`, "λ", "μ"} {
		id := ID(name)
		if seen[id] || strings.ContainsAny(id, ` ")`) {
			t.Errorf("ID(%q) = %q", name, id)
		}
		seen[id] = true
	}
}

func TestWrap(t *testing.T) {
	for _, c := range []struct {
		text string
		want []string
	}{
		{"Pump", []string{"Pump"}},
		{" Feed\n pump  north ", []string{"Feed pump", "north"}},
		{"feed-pump-north", []string{"feed-pump-", "north"}},
		{"Feed pump of the northern line", []string{"Feed pump", "of the nor…"}},
	} {
		if got := Wrap(c.text, 76, 2); !slices.Equal(got, c.want) {
			t.Errorf("Wrap(%q) = %q, want %q", c.text, got, c.want)
		}
	}
	for _, line := range Wrap(strings.Repeat("泵W", 40), 76, 3) {
		if Width(line) > 76 || !utf8.ValidString(line) {
			t.Errorf("line %q does not fit, or splits a character", line)
		}
	}
}
