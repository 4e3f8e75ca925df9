// The bundler imports a shader as its text.
declare module '*.hlsl' {
    const text: string;
    export default text;
}
