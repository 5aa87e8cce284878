export {
  createStubNavigator,
  createTestNavigator,
  type NavCall,
  type TestNavigator,
} from './navigator/test-navigators.js';
