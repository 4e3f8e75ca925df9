#pragma warning(disable: "macro-redefined")
