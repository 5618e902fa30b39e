/** Also matches inside a string literal, so it suits only text where those are rare or harmless. */
export const JAVA_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
