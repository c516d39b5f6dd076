package db

import (
	"os"
	"testing"
	"time"
)

var rows []int

func TestMain(m *testing.M) {
	time.Sleep(300 * time.Millisecond)
	rows = []int{1, 2}
	os.Exit(m.Run())
}

func TestCount(t *testing.T) {
	if len(rows) != 2 {
		t.Fatal(rows)
	}
}
