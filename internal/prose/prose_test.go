package prose

import "testing"

func TestList(t *testing.T) {
	items := []string{"a", "b", "c"}
	for count, want := range []string{"", "a", "a or b", "a, b or c"} {
		if got := List(items[:count], "or"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
