export { DioramaError, type DioramaErrorCode } from './core/errors/DioramaError'
