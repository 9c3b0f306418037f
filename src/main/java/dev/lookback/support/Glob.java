package dev.lookback.support;

/** Patterns in which {@code *} stands for any text and {@code ?} for one character. */
public final class Glob {
    private Glob() {}

    public static boolean matches(String glob, String text) {
        int g = 0;
        int star = -1;
        int starText = 0;
        for (int t = 0; t < text.length(); ) {
            if (g < glob.length() && glob.charAt(g) == '*') {
                star = ++g;
                starText = t;
            } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == text.charAt(t))) {
                g++;
                t++;
            } else if (star >= 0) {
                g = star;
                t = ++starText;
            } else {
                return false;
            }
        }
        return glob.substring(g).replace("*", "").isEmpty();
    }
}
