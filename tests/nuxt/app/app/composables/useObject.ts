export const useObject = () => "The app's own useObject"
