// Size only: Ionic's counterparts of the full script.
import { defineCustomElement as alert } from '@ionic/core/components/ion-alert.js';
import { defineCustomElement as backButton } from '@ionic/core/components/ion-back-button.js';
import { defineCustomElement as header } from '@ionic/core/components/ion-header.js';
import { defineCustomElement as modal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as tab } from '@ionic/core/components/ion-tab.js';
import { defineCustomElement as tabBar } from '@ionic/core/components/ion-tab-bar.js';
import { defineCustomElement as tabButton } from '@ionic/core/components/ion-tab-button.js';
import { defineCustomElement as tabs } from '@ionic/core/components/ion-tabs.js';
import { defineCustomElement as title } from '@ionic/core/components/ion-title.js';
import { defineCustomElement as toolbar } from '@ionic/core/components/ion-toolbar.js';
import { shipped as routing } from './ionic.js';

export const shipped = [
  routing,
  alert,
  backButton,
  header,
  modal,
  tab,
  tabBar,
  tabButton,
  tabs,
  title,
  toolbar,
];
