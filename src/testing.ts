export {
  createStubNavigator,
  createTestNavigator,
  type NavCall,
  type TestNavigator,
} from './navigator/doubles.js';
