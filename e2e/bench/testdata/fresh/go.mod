module fresh

go 1.23
