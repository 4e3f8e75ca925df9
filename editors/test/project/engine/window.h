class Window;
