module empty

go 1.23
