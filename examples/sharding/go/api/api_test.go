package api

import (
	"path"
	"testing"
)

func TestRoutes(t *testing.T) {
	for _, route := range []string{"cart", "cart/items"} {
		t.Run(route, func(t *testing.T) {
			if path.Clean(route) != route {
				t.Fatal(route)
			}
		})
	}
}
