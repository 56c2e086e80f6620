package study

import (
	"bytes"
	"flag"
	"os"
	"testing"
)

var update = flag.Bool("update", false, "write study.schema.json from the tables of keys")

func TestSchemaIsInStepWithTheReader(t *testing.T) {
	want, err := buildSchema()
	if err != nil {
		t.Fatal(err)
	}
	if *update {
		if err := os.WriteFile("study.schema.json", want, 0o644); err != nil {
			t.Fatal(err)
		}
	} else if !bytes.Equal(Schema, want) {
		t.Error("study.schema.json is out of date; run go test ./internal/study -update")
	}
}
