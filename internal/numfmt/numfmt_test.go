package numfmt

import (
	"math"
	"math/big"
	"strings"
	"testing"
)

func TestFormats(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Number(0), "0"},
		{Number(1.0 / 33), "0.0303"},
		{Number(12345.678), "12,346"},
		{Number(-1234567), "−1,234,567"},
		{Number(4e-27), "4 × 10⁻²⁷"},
		{Number(math.NaN()), "–"},
		{Number(math.Inf(1)), "∞"},
		{Exact(0.1 + 0.2), "0.3"},
		{Given(0.0123456), "0.0123456"},
		{Given(1.0 / 900), "0.001111"},
		{Percents([]float64{0.69051, 0.8}, []float64{0.69052, 0.9})(0.69051), "69.05%"},
		{Transients([]float64{1, 0.5, 1e-9})(1e-9), "< 0.01%"},
		{Transients([]float64{1, 0.5})(1 - 1e-10), "> 99.99%"},
		{Fixed(-0.001, 2), "0.00"},
		{Percent(0.69052), "69.05%"},
		{Percent(0.999984), "99.9984%"},
		{Percent(0.000016), "0.0016%"},
		{Percent(4e-27), "4 × 10⁻²⁵%"},
		{Percent(1), "100%"},
		{Percent(0), "0%"},
		{Percent(math.NaN()), "–"},
		{Availability(1, 4e-27), "> 99.9999999999%"},
		{Points(0.02134), "2.13"},
		{Signed(2, Number), "+2"},
		{Duration(0.0125), "45 s"},
		{Duration(0.2), "12 min"},
		{Duration(100.0 / 3), "33.3 h"},
		{Duration(87600), "10 years"},
		{Yearly(0.30948), "2,711 h"},
		{Rate(0.01, "h"), "0.01/h"},
		{Money(40000, "EUR"), "EUR 40,000"},
		{Money(-12.5, "€"), "−€12.50"},
		{Money(0.003462, ""), "0.00346"},
		{CountOf(1, "state", "states"), "1 state"},
		{BigCount(big.NewInt(1 << 20)), "1,048,576"},
		{BigCount(new(big.Int).Lsh(big.NewInt(1), 2000)), "1.15 × 10⁶⁰²"},
		{Percents([]float64{0.5, 0.999984})(0.5), "50.0000%"},
		{Percents([]float64{0.69051, 0.69052})(0.69051), "69.051%"},
		{Probabilities([]float64{0.69051, 0.5}, 4)(0.5), "0.5000"},
		{Numbers([]float64{1200.5, 3.25})(3.25), "3.2"},
		{Numbers([]float64{0.01, 0.005})(0.01), "0.010"},
		{Numbers([]float64{1200, 1e-5})(1e-5), "0.00001"},
	} {
		if got := strings.ReplaceAll(c.got, space, " "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestOnlyCertaintyReadsAsCertain(t *testing.T) {
	for down := 0.3; down > 1e-16; down /= 1.7 {
		for _, text := range []string{Percent(1 - down), Percents([]float64{0.5, 1 - down})(1 - down)} {
			if strings.HasPrefix(text, "100") {
				t.Errorf("1 − %g reads as %s", down, text)
			}
		}
		if text := Percent(down); strings.Trim(text, "0.%") == "" {
			t.Errorf("%g reads as %s", down, text)
		}
	}
}
