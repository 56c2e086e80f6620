package render

import "testing"

// The plant is frozen, so that A = 1/(1 + Σ λ/μ): 1/1.26 at worst, and 1/1.05 at best.
func TestUncertaintyOfFuzzyRates(t *testing.T) {
	markup := fileIn(t, pageOf(t, sourceOf(t, "s.md", `---
times: [0, 2, 30]
parameters: {λ: {fuzzy: [0.002, 0.01, 0.02]}}
subsystems:
  - {name: <P-101>, fail: λ, repair: 0.1}
  - {name: Fan, fail: {fuzzy: [0.003, 0.004, 0.006]}, repair: 0.1}
targets: {availability: {min: 0.85}}
---`)).Files, "index.html")
	wantAll(t, wordsOf(markup), "runs from 79.37% to 95.24%", "<P-101> failure rate (λ) widens the result most", "Fan failure rate",
		"First place could change. For some of these values, Fan would rank above <P-101>.", "The target is in doubt.",
		"A(t) with its α-cuts", "availability in the long run", "availability at t = 2 h", "availability at t = 30 h")
	wantNone(t, markup, "<P-101>", "at t = 0", "There is no chart", "confidence")
}

func TestUncertaintyOfLoggedRatesIsNotCalledFuzzy(t *testing.T) {
	words := wordsOf(fileIn(t, pageOf(t, caseSource(t, "logs/plant-clock")).Files, "index.html"))
	wantAll(t, words, "anywhere in its 90% confidence interval", "A(t) with the band that the logs allow", "Press 4 failure rate widens")
	wantNone(t, words, "α-cut", "Membership")
}

func TestUncertaintyThatCannotBeSeenIsNotDrawn(t *testing.T) {
	words := wordsOf(fileIn(t, pageOf(t, sourceOf(t, "s.md", `---
times: [5]
subsystems: [{name: A, fail: {fuzzy: [1e-20, 2e-20, 4e-20]}, mttr: 1}]
---`)).Files, "index.html"))
	wantAll(t, words, "runs from 1 × 10⁻²⁰ to 4 × 10⁻²⁰")
	wantNone(t, words, "Membership function", "A(t) with its α-cuts")
}
